/**
 */
package org.marey.model;

import java.util.List;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pattern Call</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The limits at one station. Running times are from the previous station; dwells of 0 and 0 are a pass.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.PatternCall#getStation <em>Station</em>}</li>
 *   <li>{@link org.marey.model.PatternCall#getMinRun <em>Min Run</em>}</li>
 *   <li>{@link org.marey.model.PatternCall#getMaxRun <em>Max Run</em>}</li>
 *   <li>{@link org.marey.model.PatternCall#getMinDwell <em>Min Dwell</em>}</li>
 *   <li>{@link org.marey.model.PatternCall#getMaxDwell <em>Max Dwell</em>}</li>
 *   <li>{@link org.marey.model.PatternCall#getUseTracks <em>Use Tracks</em>}</li>
 *   <li>{@link org.marey.model.PatternCall#getStopWeight <em>Stop Weight</em>}</li>
 *   <li>{@link org.marey.model.PatternCall#getStopLoss <em>Stop Loss</em>}</li>
 *   <li>{@link org.marey.model.PatternCall#getPickup <em>Pickup</em>}</li>
 *   <li>{@link org.marey.model.PatternCall#getDropOff <em>Drop Off</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getPatternCall()
 * @model
 * @generated
 */
public interface PatternCall extends EObject {
	/**
	 * Returns the value of the '<em><b>Station</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * At a junction, the station of the line over which the train comes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Station</em>' reference.
	 * @see #setStation(Station)
	 * @see org.marey.model.MareyPackage#getPatternCall_Station()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Station getStation();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getStation <em>Station</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Station</em>' reference.
	 * @see #getStation()
	 * @generated
	 */
	void setStation(Station value);

	/**
	 * Returns the value of the '<em><b>Min Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Min Run</em>' attribute.
	 * @see #setMinRun(int)
	 * @see org.marey.model.MareyPackage#getPatternCall_MinRun()
	 * @model
	 * @generated
	 */
	int getMinRun();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getMinRun <em>Min Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Run</em>' attribute.
	 * @see #getMinRun()
	 * @generated
	 */
	void setMinRun(int value);

	/**
	 * Returns the value of the '<em><b>Max Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Run</em>' attribute.
	 * @see #setMaxRun(int)
	 * @see org.marey.model.MareyPackage#getPatternCall_MaxRun()
	 * @model
	 * @generated
	 */
	int getMaxRun();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getMaxRun <em>Max Run</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Run</em>' attribute.
	 * @see #getMaxRun()
	 * @generated
	 */
	void setMaxRun(int value);

	/**
	 * Returns the value of the '<em><b>Min Dwell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Min Dwell</em>' attribute.
	 * @see #setMinDwell(int)
	 * @see org.marey.model.MareyPackage#getPatternCall_MinDwell()
	 * @model
	 * @generated
	 */
	int getMinDwell();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getMinDwell <em>Min Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Min Dwell</em>' attribute.
	 * @see #getMinDwell()
	 * @generated
	 */
	void setMinDwell(int value);

	/**
	 * Returns the value of the '<em><b>Max Dwell</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Max Dwell</em>' attribute.
	 * @see #setMaxDwell(int)
	 * @see org.marey.model.MareyPackage#getPatternCall_MaxDwell()
	 * @model
	 * @generated
	 */
	int getMaxDwell();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getMaxDwell <em>Max Dwell</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Max Dwell</em>' attribute.
	 * @see #getMaxDwell()
	 * @generated
	 */
	void setMaxDwell(int value);

	/**
	 * Returns the value of the '<em><b>Use Tracks</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The tracks that a train may use here; null or empty for any.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Use Tracks</em>' attribute.
	 * @see #setUseTracks(List)
	 * @see org.marey.model.MareyPackage#getPatternCall_UseTracks()
	 * @model dataType="org.marey.model.TrackList"
	 * @generated
	 */
	List<Integer> getUseTracks();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getUseTracks <em>Use Tracks</em>}' attribute.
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
	 * <!-- begin-model-doc -->
	 * How many times the lateness of this departure counts, besides the weight of the train.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stop Weight</em>' attribute.
	 * @see #setStopWeight(int)
	 * @see org.marey.model.MareyPackage#getPatternCall_StopWeight()
	 * @model
	 * @generated
	 */
	int getStopWeight();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getStopWeight <em>Stop Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stop Weight</em>' attribute.
	 * @see #getStopWeight()
	 * @generated
	 */
	void setStopWeight(int value);

	/**
	 * Returns the value of the '<em><b>Stop Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The dwell is either 0 or at least this.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stop Loss</em>' attribute.
	 * @see #setStopLoss(int)
	 * @see org.marey.model.MareyPackage#getPatternCall_StopLoss()
	 * @model
	 * @generated
	 */
	int getStopLoss();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getStopLoss <em>Stop Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stop Loss</em>' attribute.
	 * @see #getStopLoss()
	 * @generated
	 */
	void setStopLoss(int value);

	/**
	 * Returns the value of the '<em><b>Pickup</b></em>' attribute.
	 * The literals are from the enumeration {@link org.marey.model.Boarding}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether passengers may get on at this stop. It has no effect on the times.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pickup</em>' attribute.
	 * @see org.marey.model.Boarding
	 * @see #setPickup(Boarding)
	 * @see org.marey.model.MareyPackage#getPatternCall_Pickup()
	 * @model
	 * @generated
	 */
	Boarding getPickup();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getPickup <em>Pickup</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pickup</em>' attribute.
	 * @see org.marey.model.Boarding
	 * @see #getPickup()
	 * @generated
	 */
	void setPickup(Boarding value);

	/**
	 * Returns the value of the '<em><b>Drop Off</b></em>' attribute.
	 * The literals are from the enumeration {@link org.marey.model.Boarding}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether passengers may get off at this stop. It has no effect on the times.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Drop Off</em>' attribute.
	 * @see org.marey.model.Boarding
	 * @see #setDropOff(Boarding)
	 * @see org.marey.model.MareyPackage#getPatternCall_DropOff()
	 * @model
	 * @generated
	 */
	Boarding getDropOff();

	/**
	 * Sets the value of the '{@link org.marey.model.PatternCall#getDropOff <em>Drop Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Drop Off</em>' attribute.
	 * @see org.marey.model.Boarding
	 * @see #getDropOff()
	 * @generated
	 */
	void setDropOff(Boarding value);

} // PatternCall
