/**
 */
package org.marey.model;

import java.util.List;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Train Call</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The window of a train at one station, and the limits in which it differs from its pattern. Null means not given.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.TrainCall#getStation <em>Station</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getEarliestDeparture <em>Earliest Departure</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getLatestDeparture <em>Latest Departure</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getPinnedDeparture <em>Pinned Departure</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getMinRun <em>Min Run</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getMaxRun <em>Max Run</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getMinDwell <em>Min Dwell</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getMaxDwell <em>Max Dwell</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getVisit <em>Visit</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getUseTracks <em>Use Tracks</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getStopWeight <em>Stop Weight</em>}</li>
 *   <li>{@link org.marey.model.TrainCall#getStopLoss <em>Stop Loss</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getTrainCall()
 * @model
 * @generated
 */
public interface TrainCall extends EObject {
	/**
	 * Returns the value of the '<em><b>Station</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Station</em>' reference.
	 * @see #setStation(Station)
	 * @see org.marey.model.MareyPackage#getTrainCall_Station()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Station getStation();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getStation <em>Station</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Station</em>' reference.
	 * @see #getStation()
	 * @generated
	 */
	void setStation(Station value);

	/**
	 * Returns the value of the '<em><b>Earliest Departure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Earliest Departure</em>' attribute.
	 * @see #setEarliestDeparture(Integer)
	 * @see org.marey.model.MareyPackage#getTrainCall_EarliestDeparture()
	 * @model dataType="org.marey.model.ClockTime"
	 * @generated
	 */
	Integer getEarliestDeparture();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getEarliestDeparture <em>Earliest Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Earliest Departure</em>' attribute.
	 * @see #getEarliestDeparture()
	 * @generated
	 */
	void setEarliestDeparture(Integer value);

	/**
	 * Returns the value of the '<em><b>Latest Departure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Latest Departure</em>' attribute.
	 * @see #setLatestDeparture(Integer)
	 * @see org.marey.model.MareyPackage#getTrainCall_LatestDeparture()
	 * @model dataType="org.marey.model.ClockTime"
	 * @generated
	 */
	Integer getLatestDeparture();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getLatestDeparture <em>Latest Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Latest Departure</em>' attribute.
	 * @see #getLatestDeparture()
	 * @generated
	 */
	void setLatestDeparture(Integer value);

	/**
	 * Returns the value of the '<em><b>Pinned Departure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Stands in for both ends of the window, which returns when the pin is taken out.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pinned Departure</em>' attribute.
	 * @see #setPinnedDeparture(Integer)
	 * @see org.marey.model.MareyPackage#getTrainCall_PinnedDeparture()
	 * @model dataType="org.marey.model.ClockTime"
	 * @generated
	 */
	Integer getPinnedDeparture();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getPinnedDeparture <em>Pinned Departure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pinned Departure</em>' attribute.
	 * @see #getPinnedDeparture()
	 * @generated
	 */
	void setPinnedDeparture(Integer value);

	/**
	 * Returns the value of the '<em><b>Min Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Min Run</em>' attribute.
	 * @see #setMinRun(Integer)
	 * @see org.marey.model.MareyPackage#getTrainCall_MinRun()
	 * @model
	 * @generated
	 */
	Integer getMinRun();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getMinRun <em>Min Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Run</em>' attribute.
	 * @see #getMinRun()
	 * @generated
	 */
	void setMinRun(Integer value);

	/**
	 * Returns the value of the '<em><b>Max Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Run</em>' attribute.
	 * @see #setMaxRun(Integer)
	 * @see org.marey.model.MareyPackage#getTrainCall_MaxRun()
	 * @model
	 * @generated
	 */
	Integer getMaxRun();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getMaxRun <em>Max Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Run</em>' attribute.
	 * @see #getMaxRun()
	 * @generated
	 */
	void setMaxRun(Integer value);

	/**
	 * Returns the value of the '<em><b>Min Dwell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Min Dwell</em>' attribute.
	 * @see #setMinDwell(Integer)
	 * @see org.marey.model.MareyPackage#getTrainCall_MinDwell()
	 * @model
	 * @generated
	 */
	Integer getMinDwell();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getMinDwell <em>Min Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Dwell</em>' attribute.
	 * @see #getMinDwell()
	 * @generated
	 */
	void setMinDwell(Integer value);

	/**
	 * Returns the value of the '<em><b>Max Dwell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Dwell</em>' attribute.
	 * @see #setMaxDwell(Integer)
	 * @see org.marey.model.MareyPackage#getTrainCall_MaxDwell()
	 * @model
	 * @generated
	 */
	Integer getMaxDwell();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getMaxDwell <em>Max Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Dwell</em>' attribute.
	 * @see #getMaxDwell()
	 * @generated
	 */
	void setMaxDwell(Integer value);

	/**
	 * Returns the value of the '<em><b>Visit</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which of the calls that the pattern makes at this station of this line, from 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Visit</em>' attribute.
	 * @see #setVisit(int)
	 * @see org.marey.model.MareyPackage#getTrainCall_Visit()
	 * @model default="1"
	 * @generated
	 */
	int getVisit();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getVisit <em>Visit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Visit</em>' attribute.
	 * @see #getVisit()
	 * @generated
	 */
	void setVisit(int value);

	/**
	 * Returns the value of the '<em><b>Use Tracks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Empty for any track, whatever the pattern says.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Use Tracks</em>' attribute.
	 * @see #setUseTracks(List)
	 * @see org.marey.model.MareyPackage#getTrainCall_UseTracks()
	 * @model dataType="org.marey.model.TrackList"
	 * @generated
	 */
	List<Integer> getUseTracks();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getUseTracks <em>Use Tracks</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Use Tracks</em>' attribute.
	 * @see #getUseTracks()
	 * @generated
	 */
	void setUseTracks(List<Integer> value);

	/**
	 * Returns the value of the '<em><b>Stop Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stop Weight</em>' attribute.
	 * @see #setStopWeight(Integer)
	 * @see org.marey.model.MareyPackage#getTrainCall_StopWeight()
	 * @model
	 * @generated
	 */
	Integer getStopWeight();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getStopWeight <em>Stop Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stop Weight</em>' attribute.
	 * @see #getStopWeight()
	 * @generated
	 */
	void setStopWeight(Integer value);

	/**
	 * Returns the value of the '<em><b>Stop Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stop Loss</em>' attribute.
	 * @see #setStopLoss(Integer)
	 * @see org.marey.model.MareyPackage#getTrainCall_StopLoss()
	 * @model
	 * @generated
	 */
	Integer getStopLoss();

	/**
	 * Sets the value of the '{@link org.marey.model.TrainCall#getStopLoss <em>Stop Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stop Loss</em>' attribute.
	 * @see #getStopLoss()
	 * @generated
	 */
	void setStopLoss(Integer value);

} // TrainCall
