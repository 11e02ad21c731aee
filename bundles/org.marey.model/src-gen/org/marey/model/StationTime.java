/**
 */
package org.marey.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Station Time</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * When a train is at a station, and on which track.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.StationTime#getStation <em>Station</em>}</li>
 *   <li>{@link org.marey.model.StationTime#getArrival <em>Arrival</em>}</li>
 *   <li>{@link org.marey.model.StationTime#getDeparture <em>Departure</em>}</li>
 *   <li>{@link org.marey.model.StationTime#getTrack <em>Track</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getStationTime()
 * @model
 * @generated
 */
public interface StationTime extends EObject {
	/**
	 * Returns the value of the '<em><b>Station</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Station</em>' attribute.
	 * @see #setStation(String)
	 * @see org.marey.model.MareyPackage#getStationTime_Station()
	 * @model required="true"
	 * @generated
	 */
	String getStation();

	/**
	 * Sets the value of the '{@link org.marey.model.StationTime#getStation <em>Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Station</em>' attribute.
	 * @see #getStation()
	 * @generated
	 */
	void setStation(String value);

	/**
	 * Returns the value of the '<em><b>Arrival</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Arrival</em>' attribute.
	 * @see #setArrival(Integer)
	 * @see org.marey.model.MareyPackage#getStationTime_Arrival()
	 * @model dataType="org.marey.model.ClockTime" required="true"
	 * @generated
	 */
	Integer getArrival();

	/**
	 * Sets the value of the '{@link org.marey.model.StationTime#getArrival <em>Arrival</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Arrival</em>' attribute.
	 * @see #getArrival()
	 * @generated
	 */
	void setArrival(Integer value);

	/**
	 * Returns the value of the '<em><b>Departure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Departure</em>' attribute.
	 * @see #setDeparture(Integer)
	 * @see org.marey.model.MareyPackage#getStationTime_Departure()
	 * @model dataType="org.marey.model.ClockTime" required="true"
	 * @generated
	 */
	Integer getDeparture();

	/**
	 * Sets the value of the '{@link org.marey.model.StationTime#getDeparture <em>Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Departure</em>' attribute.
	 * @see #getDeparture()
	 * @generated
	 */
	void setDeparture(Integer value);

	/**
	 * Returns the value of the '<em><b>Track</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From 1; 0 when not given.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Track</em>' attribute.
	 * @see #setTrack(int)
	 * @see org.marey.model.MareyPackage#getStationTime_Track()
	 * @model
	 * @generated
	 */
	int getTrack();

	/**
	 * Sets the value of the '{@link org.marey.model.StationTime#getTrack <em>Track</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Track</em>' attribute.
	 * @see #getTrack()
	 * @generated
	 */
	void setTrack(int value);

} // StationTime
