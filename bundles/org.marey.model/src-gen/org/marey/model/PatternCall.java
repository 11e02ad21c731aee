/**
 */
package org.marey.model;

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

} // PatternCall
